"""The SIP line. Only `endpoint`, `line` and `registration` need the extra `zongji[sip]`."""
