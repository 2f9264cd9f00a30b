"""Read pages, and post their forms as a browser would."""

import io

from lxml import html
from pypdf import PdfReader

HTMX = {"HX-Request": "true"}


def tree(response):
    return html.fromstring(response.content.decode())


def text(response):
    page = tree(response)
    for cell in page.iter("td", "th", "div"):
        cell.text = f" {cell.text or ''}"
    return " ".join(page.text_content().split())


def form_data(response):
    """What the page's form of inputs would post, untouched."""
    [form] = tree(response).xpath("//form[@data-inputs]")
    for template in form.xpath(".//template"):
        template.drop_tree()
    data = {}
    for name, value in form.form_values():
        data.setdefault(name, []).append(value)
    return data


def error_at(response, name):
    return tree(response).get_element_by_id(f"id_{name}-error").text_content()


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]
