"""Marks in millimetres, and the bytes that they become. Knows no layout and no statics."""
