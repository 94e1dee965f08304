"""The tool side of LTI 1.3, with no web framework and no database. Start at `Tool`."""

from quizgen.lti.deep_linking import Activity, DeepLinkResponse
from quizgen.lti.keys import ToolKey
from quizgen.lti.launch import Course, DeepLinking, Gradebook, Launch, Link, UnknownDeployment, User
from quizgen.lti.login import Login, PendingLogin, PlatformStorage, ProofMissing, Store
from quizgen.lti.messages import LtiError
from quizgen.lti.registration import Registration, ToolUrls
from quizgen.lti.roles import Role
from quizgen.lti.roster import Member
from quizgen.lti.scores import Delivery, Outcome, Score, next_timestamp
from quizgen.lti.setup import CLOSE_MESSAGE, canvas_configuration
from quizgen.lti.tool import Tool

__all__ = [
    "CLOSE_MESSAGE",
    "Activity",
    "Course",
    "DeepLinkResponse",
    "DeepLinking",
    "Delivery",
    "Gradebook",
    "Launch",
    "Link",
    "Login",
    "LtiError",
    "Member",
    "Outcome",
    "PendingLogin",
    "PlatformStorage",
    "ProofMissing",
    "Registration",
    "Role",
    "Score",
    "Store",
    "Tool",
    "ToolKey",
    "ToolUrls",
    "UnknownDeployment",
    "User",
    "canvas_configuration",
    "next_timestamp",
]
