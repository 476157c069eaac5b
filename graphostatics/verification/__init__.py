"""Results from elsewhere, compared with a construction. Knows no kind: it reads ``to_dict()``."""

from graphostatics.verification.outcome import Verification
from graphostatics.verification.verify import verify

__all__ = ["Verification", "verify"]
