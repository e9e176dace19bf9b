"""Great Expectations suites and cross-checks: facts in, findings and doubts out.

Importing this package is cheap; Great Expectations is loaded by the first call of `validate`.
"""

from chipsheet.validate.run import SUITES, SuiteResult, ValidationReport, validate

__all__ = ["SUITES", "SuiteResult", "ValidationReport", "validate"]
