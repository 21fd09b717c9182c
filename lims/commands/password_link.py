from django.conf import settings

from lims import startup


def run(username: str) -> None:
    startup.open_existing()
    from apps.accounts.services import password_path

    path = password_path(startup.account(username), by=None)
    print(f"{settings.PUBLIC_URL or 'http://127.0.0.1:8000'}{path}")
