"""A plate as a web page, whose marks know how to follow the record when it is replayed."""

from graphostatics.plate.live.page import web_page

__all__ = ["web_page"]
