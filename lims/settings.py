"""One set of settings for both ways to run. docs/install.md lists the variables."""

import hashlib
import warnings
from datetime import timedelta
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext

from apps.core.keys import random_key
from lims import environment
from lims.folders import data_folder

django_stubs_ext.monkeypatch()  # lets Django's generic classes take type arguments

_PACKAGE = Path(__file__).resolve().parent
# The wheel carries these folders inside the package; a checkout has them beside it.
ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DATA_FOLDER = data_folder()
DATA_FOLDER.mkdir(mode=0o700, parents=True, exist_ok=True)
KEYS_FOLDER = DATA_FOLDER / "keys"
SECRET_KEY = random_key(KEYS_FOLDER / "secret.key")
AUDIT_KEY = random_key(KEYS_FOLDER / "audit.key")

DEBUG = False
PUBLIC_URL = environment.site_address("GRUNTLAB_URL")
_public = urlsplit(PUBLIC_URL)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.listed("GRUNTLAB_HOSTS")]
if _public.hostname:
    ALLOWED_HOSTS.append(_public.hostname)
    CSRF_TRUSTED_ORIGINS = [f"{_public.scheme}://{_public.netloc}"]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = HTTPS_ONLY = _public.scheme == "https"
SECURE_HSTS_SECONDS = 180 * 24 * 3600 if HTTPS_ONLY else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = True
SILENCED_SYSTEM_CHECKS = [
    "security.W008",  # `https_only` redirects instead: Django's own redirect cannot spare loopback
    "security.W021",  # only a domain's owner may ask browsers' makers to preload it
]
TRUSTED_PROXY = environment.text("GRUNTLAB_TRUSTED_PROXY")

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_filters",
    "django_htmx",
    "django_otp.plugins.otp_totp",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
    "apps.core",
    "apps.audit",
    "apps.accounts",
    "apps.projects",
    "apps.equipment",
    "apps.samples",
    "apps.methods",
    "apps.testruns",
    "apps.board",
    "apps.station",
    "apps.rigs",
    "apps.journals",
    "apps.reports",
    "apps.exchange",
    "apps.batches",
    "apps.portal",
    "apps.system",
    "lims",
]
MIDDLEWARE = [
    "apps.core.middleware.https_only",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "apps.core.middleware.private_pages",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "apps.accounts.middleware.AccessMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "lims.urls"
WSGI_APPLICATION = "lims.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["django.templatetags.i18n", "apps.core.templatetags.pages"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "apps.accounts.middleware.page_context",
            ],
        },
    }
]
FORM_RENDERER = "apps.core.forms.Renderer"

# Database and files

_embedded = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_FOLDER / "gruntlab.sqlite3"}
DATABASES: dict[str, dict[str, Any]] = {
    "default": environment.database("DATABASE_URL") or _embedded
}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["OPTIONS"] = {
        # FULL: a reading that was acknowledged survives a power cut.
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        # Writers queue at BEGIN; upgrading a read lock later would fail at once.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

MEDIA_ROOT = DATA_FOLDER / "files"
STORAGES = {
    "default": {"BACKEND": "apps.core.storage.DurableStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static", ("plotly", str(files("plotly") / "package_data"))]
WHITENOISE_USE_FINDERS = True  # nothing to collect, so an upgrade cannot serve old files
DATA_UPLOAD_MAX_MEMORY_SIZE = 2 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 6000  # a delivery typed into the grid
DATA_UPLOAD_MAX_NUMBER_FILES = 5

# Backups

STATUS_FOLDER = DATA_FOLDER / "status"
_backups = environment.text("GRUNTLAB_BACKUP_FOLDER")
BACKUP_FOLDER = Path(_backups).expanduser().absolute() if _backups else DATA_FOLDER / "backups"
BACKUP_HOURS = environment.whole_number(
    "GRUNTLAB_BACKUP_HOURS", default=24 if _backups else 0, least=0
)
BACKUP_KEEP = environment.whole_number("GRUNTLAB_BACKUP_KEEP", default=7, least=1)
BACKUP_PASSPHRASE = environment.text("GRUNTLAB_BACKUP_PASSPHRASE")

# People

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
    "apps.accounts.codes.CodeBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "login"
LOGIN_REDIRECT_URL = "home"
CSRF_FAILURE_VIEW = "apps.core.views.stale_form"
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_LOCKOUT_CALLABLE = "apps.accounts.entrance.locked_out"
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
# Axes stores the rest of a refused form.
AXES_SENSITIVE_PARAMETERS = [
    "username",
    "ip_address",
    "old_password",
    "new_password1",
    "new_password2",
    "one_time_code",
]
OTP_TOTP_ISSUER = "Gruntlab"
LIMITS_REDIS_URL = _redis = environment.redis("REDIS_URL")

LANGUAGE_CODE = "ru"
LANGUAGES = [("ru", "Русский"), ("en", "English")]
LOCALE_PATHS = [ASSETS / "locale"]
FORMAT_MODULE_PATH = "lims.formats"
TIME_ZONE = "UTC"  # pages and documents use the laboratory's own

# Mail

_mail = environment.mail_server("EMAIL_URL")
SENDS_MAIL = bool(_mail)
vars().update({name: value for name, value in _mail.items() if value})
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = (
    environment.text("GRUNTLAB_MAIL_FROM") or f"gruntlab@{_public.hostname or 'localhost'}"
)

# Webhooks

WEBHOOK_NETWORKS = environment.networks("GRUNTLAB_WEBHOOK_NETWORKS")

# API

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["apps.accounts.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["apps.accounts.authentication.HasAbility"],
    "DEFAULT_RENDERER_CLASSES": ["apps.accounts.scopes.ScopedJSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["apps.core.api.ExactJSONParser"],
    "DEFAULT_PAGINATION_CLASS": "apps.core.api.Pages",
    "DEFAULT_FILTER_BACKENDS": ["apps.core.api.Filters"],
    "DEFAULT_THROTTLE_CLASSES": ["apps.core.throttling.ApiRate"],
    "DEFAULT_SCHEMA_CLASS": "apps.core.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "apps.core.api.handle_exception",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Gruntlab",
    "DESCRIPTION": "From a client's project to its sealed journal.",
    "VERSION": version("gruntlab"),
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "docExpansion": "none", "validatorUrl": None},
    "COMPONENT_SPLIT_REQUEST": True,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "ENUM_NAME_OVERRIDES": {
        "Language": "lims.settings.LANGUAGES",
        "Method": "apps.testruns.serializers.METHOD_NAMES",
        "RunStatus": "apps.testruns.models.Status",
        "SignatureKind": "apps.journals.models.Signature.Kind",
        "DocumentKind": "apps.journals.models.Document.Kind",
        "CompiledKind": "apps.reports.papers_api.COMPILED_KINDS",
        "RequestStatus": "apps.exchange.models.SampleRequest.Status",
        "LogStatus": "apps.rigs.models.RigLog.Status",
        "TokenScope": "apps.accounts.models.Token.Scope",
        "WebhookEvent": "apps.exchange.models.WebhookEvent",
        "SubscribableEvent": "apps.exchange.models.SUBSCRIBABLE",
        "Step": "apps.samples.models.Step",
        "TareKind": "apps.equipment.models.Tare.Kind",
        "InstrumentKind": "apps.equipment.models.instrument_kinds",
        "InstrumentEventKind": "apps.equipment.models.InstrumentEvent.Kind",
        "SampleKind": "apps.samples.models.Sample.Kind",
        "WorkingKind": "apps.projects.models.Working.Kind",
    },
}

# Tasks

CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any]
if _redis:
    CELERY_BROKER_URL = _redis
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        # Two laboratories on one Redis must not take each other's tasks.
        "global_keyprefix": f"gruntlab:{hashlib.sha256(AUDIT_KEY.encode()).hexdigest()[:12]}:",
        "socket_connect_timeout": 1,
        "max_retries": 0,
    }
else:
    CELERY_BROKER_URL = "filesystem://localhost"
    CELERY_BROKER_TRANSPORT = "lims.broker:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(DATA_FOLDER / "queue"),
        "data_folder_out": str(DATA_FOLDER / "queue"),
        "control_folder": str(DATA_FOLDER / "queue" / "control"),
        "polling_interval": 0.05,
    }
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False  # the bench must not wait for a broker; the sweep catches up
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_WORKER_ENABLE_REMOTE_CONTROL = bool(_redis)
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_TASK_DEFAULT_QUEUE = "outcomes"
CELERY_IMPORTS = ["apps.core.idempotency", "apps.core.mail"]
CELERY_TASK_ROUTES = {
    "apps.journals.tasks.print_document": {"queue": "documents"},
    "apps.rigs.tasks.read_log": {"queue": "documents"},
    "apps.core.mail.*": {"queue": "messages"},
    "apps.exchange.webhooks.*": {"queue": "messages"},
    "apps.system.tasks.*": {"queue": "messages"},
}
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # the sweeps keep no state worth a file
SWEEP_SECONDS = environment.whole_number("GRUNTLAB_SWEEP_SECONDS", default=15, least=1)
CELERY_BEAT_SCHEDULE = {
    task: {"task": task, "schedule": SWEEP_SECONDS, "options": {"expires": SWEEP_SECONDS * 4}}
    for task in (
        "apps.testruns.tasks.sweep_outcomes",
        "apps.journals.tasks.sweep_documents",
        "apps.rigs.tasks.sweep_logs",
        "apps.core.mail.sweep_letters",
        "apps.core.idempotency.sweep_answers",
        "apps.audit.tasks.sweep_events",
        "apps.exchange.webhooks.sending.sweep_messages",
        "apps.system.tasks.sweep_backups",
    )
}

# pyHanko imports a class that its dependency has deprecated; a laboratory cannot act on that.
warnings.filterwarnings("ignore", "DSA is deprecated")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        name: {"handlers": [], "level": "ERROR"}
        for name in ("django", "fontTools", "waitress.queue")
    },
}
