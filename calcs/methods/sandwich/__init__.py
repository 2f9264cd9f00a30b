from ..base import Method

METHODS: tuple[Method, ...] = ()
