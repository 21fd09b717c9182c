from importlib import import_module

from django.apps import AppConfig


class ExchangeConfig(AppConfig):
    name = "apps.exchange"

    def ready(self) -> None:
        # This connects its receivers, and names its tasks.
        import_module("apps.exchange.webhooks.events")
