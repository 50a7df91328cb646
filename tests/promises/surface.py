"""Describes functions and commands in the form in which a release's surface is stored."""

import inspect

import click

from cimconv.cli import main


def parameters_of(function):
    """Each parameter by name, with its kind, its position if it has one, and its default if it has one."""
    described = {}
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        entry = described[parameter.name] = {"kind": parameter.kind.name}
        if parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD):
            entry["position"] = position
        if parameter.default is not parameter.empty:
            entry["default"] = repr(parameter.default)
    return described


def command_at(words):
    """The arguments, in order, and the options, by each spelling, of a command such as `cimconv profile show`."""
    context = click.Context(main, **main.context_settings)
    for word in words.split()[1:]:
        command = context.command.get_command(context, word)
        assert command, f"`{words}` is gone"
        context = click.Context(command, parent=context)
    parameters = context.command.get_params(context)
    return {
        "arguments": [_usage(one) for one in parameters if isinstance(one, click.Argument)],
        "options": {
            spelling: _usage(one)
            for one in parameters
            if isinstance(one, click.Option)
            for spelling in one.opts + one.secondary_opts
        },
    }


def _usage(parameter):
    facts = parameter.to_info_dict()
    usage = {
        "required": facts["required"],
        "flag": facts.get("is_flag"),
        "many": facts["multiple"] or facts["nargs"] == -1,
        "choices": [str(choice) for choice in facts["type"].get("choices", ())],
        "default": "choices" in facts["type"] and facts["default"],
    }
    return {key: value for key, value in usage.items() if value}
