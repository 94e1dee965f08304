import base64
import io
import pickle
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageFile

from quizgen.errors import QuizgenError
from quizgen.figures.images import check_image


def bitmap(size=(200, 100), kind="PNG", mode="L", **options):
    stream = io.BytesIO()
    Image.linear_gradient("L").convert(mode).resize(size).save(stream, kind, **options)
    return stream.getvalue()


def svg(body, before="", attributes='width="200" height="100"'):
    namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"{before}<svg {namespaces} {attributes}>{body}</svg>".encode()


def embedded(data, kind="png"):
    return f'<image xlink:href="data:image/{kind};base64,{base64.b64encode(data).decode()}"/>'


def shown(data):
    picture = check_image(data, "figure.svg").picture(lambda label: label.replace("{{ D }}", "<5 mm>"))
    return ElementTree.fromstring(picture.data)


def doubling(template):
    return '<path id="n0" d="M0 0"/>' + "".join(template.format(n=n, m=n - 1) for n in range(1, 18))


@pytest.mark.parametrize(
    ("data", "media_type", "size"),
    [
        (bitmap(), "image/png", (150, 75)),
        (bitmap(kind="JPEG", dpi=(144, 144)), "image/jpeg", (100, 50)),
        (bitmap((2000, 1000)), "image/png", (430, 215)),
        (svg(""), "image/svg+xml", (150, 75)),
        (svg("", attributes='width="2in" height="25.4mm"'), "image/svg+xml", (144, 72)),
        (svg("", attributes='width="100%" viewBox="0,0,400,800"'), "image/svg+xml", (150, 300)),
        (svg("").decode().encode("utf-16"), "image/svg+xml", (150, 75)),
        (b"\xef\xbb\xbf" + svg(embedded(bitmap())), "image/svg+xml", (150, 75)),
    ],
    ids=range(8),
)
def test_type_and_size_come_from_the_contents(data, media_type, size):
    picture = pickle.loads(pickle.dumps(check_image(data, "figure"))).picture(str)
    assert (picture.media_type, (picture.width, picture.height)) == (media_type, size)


def test_a_photo_taken_on_its_side_is_measured_upright():
    exif = Image.Exif()
    exif[0x0112] = 6
    image = check_image(bitmap(kind="JPEG", exif=exif), "photo.jpg")
    assert image.height == 2 * image.width


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_cut_off_file_is_refused_even_when_pillow_is_lenient(kind, monkeypatch):
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)
    data = bitmap(kind=kind)
    with pytest.raises(QuizgenError, match="damaged"):
        check_image(data[: len(data) * 2 // 3], "figure")
    assert ImageFile.LOAD_TRUNCATED_IMAGES


def test_labels_are_filled_as_text_even_when_split_between_spans():
    data = svg("<text>D &amp; d = {<tspan>{ D</tspan><tspan> }} bore</tspan></text><text>Tank</text>")
    assert check_image(data, "figure.svg").labels() == ("D & d = {{ D }}",)
    assert ["".join(text.itertext()) for text in shown(data)] == ["D & d = <5 mm> bore", "Tank"]


REFUSED = {
    "not a PNG": [b"", b"%PDF-1.7", bitmap(kind="GIF"), b"<html/>"],
    "2 MB": [svg(" " * 5_000_000)],
    "million pixels": [bitmap((5000, 4000), mode="1"), svg(embedded(bitmap((3000, 3000), mode="1")) * 2)],
    "outlines": [svg('<g><!-- D = {{ D }} --><path d="M0 0"/></g>')],
    "well-formed": [svg("<g>")],
    "encoding": [svg("", '<?xml version="1.0" encoding="nonsense"?>')],
    "no size": [svg("", attributes=""), svg("", attributes='viewBox="0 0 nan 1"')],
    "active content": [
        svg("<script>1</script>"),
        svg('<h:script xmlns:h="http://www.w3.org/1999/xhtml"/>'),
        svg('<set attributeName="href" to="other.svg"/>'),
    ],
    "event handler": [svg('<g onLoad="1"/>')],
    "foreignObject": [
        svg("<foreignObject/>"),
        svg("<switch><foreignObject/></switch>"),
        svg("<switch><foreignObject>{{ D }}</foreignObject><text>{{ D...</text></switch>"),
    ],
    "entity": [
        svg("&a;", '<!DOCTYPE svg [<!ENTITY a "aaaa">]>'),
        svg("&ns_a;", '<!DOCTYPE svg [<!ENTITY ns_a SYSTEM "other.txt">]>'),
    ],
    "style sheet": [
        svg("", '<?xml-stylesheet href="other.css"?>'),
        svg('<style>@\\69mport "other.css";</style>'),
        svg("<style>g g g g g g g g a {fill: red}</style>"),
    ],
    "not part of it": [
        svg('<image href="../other.png"/>'),
        svg('<use xlink:href="other.svg#a"/>'),
        svg('<a href="javascript:1"/>'),
        svg('<g fill="URL( other.svg#a )"/>'),
        svg("<g style=\"fill: \\75rl('other.svg')\"/>"),
        svg("<style>@font-face {src: url(other.woff)}</style>"),
        svg("<style>g {fill: ur<g>x</g>l(other.svg)}</style>"),
        svg(embedded(svg(""), "svg+xml")),
    ],
    "embeds something": [svg(embedded(svg("")))],
    "refers to itself": [
        svg('<g id="a"><use href="#a"/></g>'),
        svg('<g marker-mid="url(#m)"><marker id="m"><path d="M0 0 1 1 2 2"/></marker></g>'),
        svg('<style>* {mask: url(#m)}</style><mask id="m"><g/></mask>'),
    ],
    "too complex to print": [
        svg(doubling('<g id="n{n}"><use href="#n{m}"/><use href="#n{m}"/></g>')),
        svg(doubling('<marker id="n{n}"><path d="M0 0 1 1 2 2 3 3" marker-mid="url(#n{m})"/></marker>')),
        svg(
            doubling(
                '<style>.c{n} {{fill: url(#n{m})}}</style><pattern id="n{n}">'
                '<rect class="c{n}"/><rect class="c{n}"/></pattern>'
            )
        ),
        svg("".join(f'<use id="n{n + 1}" href="#n{n}"/>' for n in range(2000))),
        svg("".join(f'<use id="n{n}" href="#n{n + 1}"/>' for n in range(2000))),
        svg(f"<text>{'x' * 40_000}</text>"),
    ],
    "10,000 elements": [svg("<g/>" * 10_000)],
    "levels deep": [svg("<g>" * 50 + "</g>" * 50)],
}


@pytest.mark.parametrize(
    ("cause", "index"), [(cause, index) for cause, files in REFUSED.items() for index in range(len(files))]
)
def test_refusals_name_the_file_and_the_cause(cause, index):
    with pytest.raises(QuizgenError, match=rf"^figure\.svg.*{cause}"):
        check_image(REFUSED[cause][index], "figure.svg")


def test_inkscape_style_private_data_is_dropped():
    root = shown(
        svg(
            '<s:namedview i:zoom="2"/><metadata><i:work i:about="https://example.org/"/></metadata>'
            '<marker id="tip"><path d="M0 0 4 2 0 4z"/></marker>'
            '<path i:label="pipe" d="M0 0H90" style="marker-end:url(#tip)"/>',
            attributes='viewBox="0 0 9 9" xmlns:s="urn:sodipodi" xmlns:i="urn:inkscape"',
        )
    )
    assert [child.tag.rpartition("}")[2] for child in root] == ["marker", "path"]
    assert set(root[1].attrib) == {"d", "style"}


def test_drawio_style_html_labels_fall_back_to_their_plain_text():
    root = shown(
        svg(
            '<rect fill="#fff" style="fill: light-dark(#fff, #121212)"/>'
            '<switch><foreignObject><div xmlns="http://www.w3.org/1999/xhtml">{{ D }}</div></foreignObject>'
            "<text>{{ D }}</text></switch>"
            '<switch><g requiredFeatures="x"/><a xlink:href="https://example.org/"><text>Sorry</text></a></switch>'
        )
    )
    assert "".join(root.itertext()) == "<5 mm>"
    assert root[0].attrib == {"fill": "#fff", "style": ""}


def test_illustrator_style_entities_and_classes_pass():
    root = shown(
        svg(
            '<style>.st0{clip-path:url(#c);}</style><clipPath id="c"><rect/></clipPath>'
            '<switch><foreignObject requiredExtensions="&ns_ai;"/><g class="st0"><text>A</text></g></switch>',
            '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" '
            '[<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">]>',
        )
    )
    assert root.find(".//{*}text").text == "A"
    assert root.find(".//{*}foreignObject") is None
