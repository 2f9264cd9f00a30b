"""What can be calculated, and a calculation that stores nothing."""

from functools import cache
from typing import Any

from django.http import Http404
from drf_spectacular.utils import OpenApiExample
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.examples.holmes import EXAMPLE
from calcs.methods import InputError, calculate
from calcs.methods.base import Method, Region
from calcs.methods.calculation import FORMAT
from calcs.methods.registry import METHODS, REGIONS
from calcs.methods.schema import Inputs, inputs_of
from projects.api.endpoint import HEAVY, Endpoint, Shape, operation
from projects.api.errors import Invalid

from .results import ResultSerializer


class _WithUnits(GenerateJsonSchema):
    def model_schema(self, schema: ModelSchema) -> dict[str, Any]:
        described = super().model_schema(schema)
        model: Any = schema["cls"]
        for name, item in inputs_of(model).items():
            about = item.about
            more = {
                "x-unit": about.unit.label,
                "x-applies-when": {key: list(values) for key, values in about.when.items()},
                "x-from-project": bool(about.from_project),
            }
            described["properties"][name] |= {key: value for key, value in more.items() if value}
        return described


@cache
def json_schema(model: type[Inputs]) -> dict[str, Any]:
    return model.model_json_schema(schema_generator=_WithUnits)


class MethodSerializer(Shape):
    key = serializers.CharField()
    title = serializers.CharField()
    version = serializers.IntegerField()
    region = serializers.CharField()
    standards = serializers.ListField(child=serializers.CharField())
    is_wall = serializers.SerializerMethodField(help_text="It can be imported, put on a plan and sized.")

    def get_is_wall(self, method: Method) -> bool:
        return method.pier is not None


class MethodDetailSerializer(MethodSerializer):
    inputs_schema = serializers.SerializerMethodField()
    load_case_schema = serializers.SerializerMethodField()

    def get_inputs_schema(self, method: Method) -> dict[str, Any]:
        return json_schema(method.inputs)

    def get_load_case_schema(self, method: Method) -> dict[str, Any] | None:
        return json_schema(method.load_case) if method.load_case else None


class RegionSerializer(Shape):
    key = serializers.CharField()
    title = serializers.CharField()
    schema = serializers.SerializerMethodField(help_text="Of a project's site, storeys and each setting.")

    def get_schema(self, region: Region) -> dict[str, Any]:
        return json_schema(region.building)


class CalculationSerializer(Shape):
    """A calculation file. Its method's schemas describe `inputs` and `load_cases`."""

    format = serializers.ChoiceField([FORMAT])
    method = serializers.ChoiceField(list(METHODS))
    title = serializers.CharField(required=False, max_length=120)
    inputs = serializers.DictField()
    load_cases = serializers.ListField(child=serializers.DictField(), required=False)
    load_notes = serializers.ListField(child=serializers.DictField(), required=False)


class Methods(Endpoint):
    @operation("methods", "list_methods", MethodSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Every kind of calculation."""
        return self.page(list(METHODS.values()), MethodSerializer)


class MethodDetail(Endpoint):
    @operation("methods", "get_method", MethodDetailSerializer)
    def get(self, request: Request, key: str) -> Response:
        """A method, with the JSON Schemas of its inputs and of a load case."""
        if key not in METHODS:
            raise Http404
        return Response(MethodDetailSerializer(METHODS[key]).data)


class Regions(Endpoint):
    @operation("methods", "list_regions", RegionSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Every region, with the JSON Schema of what its projects hold."""
        return self.page(list(REGIONS.values()), RegionSerializer)


class Calculate(Endpoint):
    throttle_classes = HEAVY

    @operation(
        "methods",
        "calculate",
        ResultSerializer,
        CalculationSerializer,
        examples=[OpenApiExample("A concrete wall", EXAMPLE.calculation(), request_only=True)],
    )
    def post(self, request: Request) -> Response:
        """Run a calculation file, and store nothing."""
        file: Any = request.data
        try:
            return Response(calculate(file).result())
        except InputError as error:
            raise Invalid((problem.path, problem.message) for problem in error.problems) from error
