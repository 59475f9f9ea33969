"""HTML's character entities, which exporters leave in files that are not HTML."""


def entity_text(name: str) -> str:
    """Return what `&name;` stands for, or that very text if it is no entity."""
    import html.entities

    # `html.unescape` would also read the start of `&copyright;`.
    is_known = name.startswith("#") or f"{name};" in html.entities.html5
    return html.unescape(f"&{name};") if is_known else f"&{name};"
