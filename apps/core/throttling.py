"""Limits on how often something may be asked for.

Each process counts for itself, and in Redis too if there is one. While Redis does not answer, the
process's own counts still hold, and no request fails.
"""

import logging
import time
from functools import cache as once

from django.conf import settings
from django.core.cache import cache
from django.utils.crypto import salted_hmac
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

logger = logging.getLogger(__name__)

_TIMEOUT_SECONDS, _REST_SECONDS = 0.25, 10


def is_too_often(what: str, who: object, *, limit: int, seconds: int) -> bool:
    """Counts this request too."""
    window = int(time.time()) // seconds
    # Keyed, so that two laboratories on one Redis count apart.
    key = salted_hmac("limit", ascii((what, window, who)), algorithm="sha256").hexdigest()
    cache.add(key, 0, 2 * seconds)
    if cache.incr(key) > limit:
        return True
    address = settings.LIMITS_REDIS_URL
    return bool(address) and _shared(address).count(key, 2 * seconds) > limit


class MinuteRate(BaseThrottle):
    def wait(self) -> int:
        return 60 - int(time.time()) % 60


class ApiRate(MinuteRate):
    A_MINUTE = 6000

    def allow_request(self, request: Request, view: object) -> bool:
        who = request.user.pk or request.META.get("REMOTE_ADDR")
        return not is_too_often("api", who, limit=self.A_MINUTE, seconds=60)


class _SharedCounts:
    def __init__(self, address: str) -> None:
        self._redis = Redis.from_url(
            address,
            socket_timeout=_TIMEOUT_SECONDS,
            socket_connect_timeout=_TIMEOUT_SECONDS,
            retry=Retry(NoBackoff(), 0),
        )
        self._rests_until = 0.0

    def count(self, key: str, seconds: int) -> int:
        """0 if Redis fails. It is then left alone for a while, so that few requests wait."""
        if time.monotonic() < self._rests_until:
            return 0
        name, together = f"gruntlab:limit:{key}", self._redis.pipeline()
        together.incr(name)
        together.expire(name, seconds)
        try:
            return int(together.execute()[0])
        except RedisError as error:
            self._rests_until = time.monotonic() + _REST_SECONDS
            logger.warning("Redis fails, so each process counts requests for itself: %s", error)
            return 0


_shared = once(_SharedCounts)
