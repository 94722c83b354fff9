"""Kinds of parameter that several sections share."""

from typing import Annotated

from pydantic import Field

from patchselect.files.schema import Whole

Size = Annotated[Whole, Field(ge=2, le=100)]
