from ..base import Example

EXAMPLES: tuple[Example, ...] = ()
