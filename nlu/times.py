"""Days and times, from the properties that the words of a sentence added in order."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from nlu.expression import Value, number

WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
LONGEST_SPAN = timedelta(days=366)

_DAY = ("days_ahead", "weekday", "weeks_ahead", "month", "day_of_month")
_CLOCK = ("period", "hour", "minute")
_LENGTHS = {"minutes": 1, "half_hours": 30, "hours": 60, "days": 1440, "weeks": 10080}
TIME_PROPERTIES = frozenset({*_DAY, *_CLOCK, *_LENGTHS, "half_days", "bound"})

_PERIODS = {"morning": (0, 12), "noon": (12, 13), "afternoon": (12, 24), "evening": (18, 24)}

Times = Sequence[tuple[str, Value]]
_Point = dict[str, Value]


def day_of(times: Times, today: date) -> date | None:
    """The last day that is named."""
    days = (_day(point, today) for point in reversed(_points(times)))
    return next(filter(None, days), None)


def time_of(times: Times) -> time | None:
    """The last time of day that is named. A part of the day stands for an hour within it."""
    for point in reversed(_points(times)):
        if (minute := _minute(point)) is not None:
            return time(*divmod(minute % 1440, 60))
        if period := point.get("period"):
            return time({"morning": 10, "afternoon": 15}.get(str(period), _start(period)), 30)
    return None


def span_of(times: Times, now: datetime) -> tuple[datetime | None, datetime]:
    """When a status starts (None: now) and lapses. With no time given it lapses at midnight."""
    points = [point for point in _points(times) if point.keys() & {*_DAY, *_CLOCK}]
    bounds = {value for name, value in times if name == "bound"}
    minutes = sum(_LENGTHS[name] * (number(n) or 0) for name, n in times if name in _LENGTHS)
    last = points[-1] if points else {}
    if "period" not in last or "hour" in last:  # a part of the day is itself half a day
        minutes += 240 * sum(number(n) or 0 for name, n in times if name == "half_days")
    only_end = len(points) == 1 and (last.get("bound") or bounds & {"before", "back"})
    since = max(now, _edges(points[0], now)[0]) if points and not only_end else now
    if minutes and not last.get("bound"):
        start = _midnight(since) if minutes % 1440 == 0 else since
        until = start + min(timedelta(minutes=min(minutes, 10**6)), LONGEST_SPAN)
    elif points and (only_end or len(points) > 1):
        begins, ends = _edges(last, since if len(points) > 1 else now, now)
        is_exclusive = "back" in bounds or "hour" in last or last.get("period") == "noon"
        until = begins if is_exclusive or ("before" in bounds and "period" in last) else ends
    else:
        until = _edges(last, now)[1] if "hour" not in last else _midnight(since) + timedelta(1)
    if until <= since:
        until = _midnight(since) + timedelta(1)
    return (since if since > now else None), min(until, now + LONGEST_SPAN)


def _points(times: Times) -> list[_Point]:
    """A new point starts at "until", and wherever a part of one is said again."""
    points: list[_Point] = [{}]
    for name, value in times:
        last = points[-1]
        if name == "bound":
            points += [{"bound": value}] if value == "until" else []
        elif name in last or (name == "days_ahead" and last.keys() & {"weekday", *_CLOCK}):
            points.append({name: value})
        else:
            last[name] = value
    return points


def _midnight(moment: datetime) -> datetime:
    return moment.replace(hour=0, minute=0, second=0, microsecond=0)


def _start(period: Value) -> int:
    return _PERIODS.get(str(period), (0, 24))[0]


def _edges(point: _Point, base: datetime, now: datetime | None = None) -> tuple[datetime, datetime]:
    """The start and the end of what a point names, on or after the day of `base`."""
    day = _day(point, (now or base).date()) or base.date()
    if day < base.date() and "weekday" in point:
        day += timedelta(7)
    midnight = datetime.combine(day, time(), base.tzinfo)
    if (minute := _minute(point)) is not None:
        moment = midnight + timedelta(minutes=minute)
        if moment <= base and minute < 720 and "period" not in point:
            moment += timedelta(hours=12)
        return moment, moment
    start, end = _PERIODS.get(str(point.get("period")), (0, 24))
    if "weeks_ahead" in point and "weekday" not in point:
        return midnight, midnight + timedelta(7 - day.weekday())
    return midnight + timedelta(hours=start), midnight + timedelta(hours=end)


def _minute(point: _Point) -> int | None:
    hour, minute = number(point.get("hour")), number(point.get("minute")) or 0
    if hour is None or hour > 24 or minute > 59:
        return None
    period = point.get("period")
    is_late = hour < 7 if period in (None, "noon") else period != "morning"
    return (hour + 12 * (is_late and hour < 12)) * 60 + minute


def _day(point: _Point, today: date) -> date | None:
    weeks = number(point.get("weeks_ahead"))
    if (day_of_month := number(point.get("day_of_month"))) is not None:
        return _next_date(today, number(point.get("month")), day_of_month)
    if point.get("weekday") in WEEKDAYS:
        ahead = WEEKDAYS.index(str(point["weekday"])) - today.weekday()
        return today + timedelta(ahead + 7 * min(weeks, 52) if weeks else ahead % 7)
    if (days := number(point.get("days_ahead"))) is not None:
        return today + timedelta(min(days, 366))
    if weeks is not None:
        return today + timedelta(7 * min(weeks, 52) - today.weekday() if weeks else 0)
    return None


def _next_date(today: date, month: int | None, day: int) -> date | None:
    if day == 0:
        return (today.replace(day=28) + timedelta(4)).replace(day=1) - timedelta(1)
    for ahead in range(13):
        year, index = divmod(today.year * 12 + today.month - 1 + ahead, 12)
        with suppress(ValueError, OverflowError):
            if month in (None, index + 1) and (found := date(year, index + 1, day)) >= today:
                return found
    return None
