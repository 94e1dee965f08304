"""The practice site, the JSON API, the LTI tool and their storage."""
