"""Our own words, in the language of the student who reads them.

`msg` marks a text and gives it in English, whatever the language. Only `say`, where a page is written,
translates. So no mark, cache or report can depend on a translation.
"""

from quizgen.language.languages import ENGLISH, Language, find_language
from quizgen.language.messages import Message, after, all_of, edited, joined, msg, one_of, plural
from quizgen.language.speech import isolated, say, speaking, spoken

__all__ = [
    "ENGLISH",
    "Language",
    "Message",
    "after",
    "all_of",
    "edited",
    "find_language",
    "isolated",
    "joined",
    "msg",
    "one_of",
    "plural",
    "say",
    "speaking",
    "spoken",
]
