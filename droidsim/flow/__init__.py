"""Flows: scenarios in Maestro's YAML format. See docs/flows.md."""

from droidsim.flow.loader import load_flow
from droidsim.flow.model import Flow, FlowResult
from droidsim.flow.runner import run_flow

__all__ = ["Flow", "FlowResult", "load_flow", "run_flow"]
