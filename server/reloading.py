"""The office in service, replaced whenever its files are saved and still load."""

import asyncio
import logging
from dataclasses import dataclass
from pathlib import Path

from dialogue.operator import Operator
from office import Office, load_office
from office.collector import LARGE, collector_paused
from office.problems import Problem, ProblemError, Source
from office.store import Store
from phonetics.errors import InputError
from server import heap, office_files
from server.monitoring import Metrics
from telephony.service import Service

_log = logging.getLogger(__name__)

_POLL = 0.15  # seconds; files are read once they have stood still for this long


@dataclass(frozen=True, slots=True, eq=False)
class Edition:
    """One version of the office. A call keeps the one that it began with.

    Until an empty folder has been `set_up`, an office of nobody stands in, and takes no calls.
    """

    number: int
    service: Service
    store: Store
    set_up: bool = True

    @property
    def office(self) -> Office:
        return self.service.operator.office


class LiveOffice:
    """`error` says why the files on disk are not the edition in service.

    `must_speak` refuses an office whose voice cannot be had. `known_whole` has what this
    process wrote itself, and so is not half written however it looks.
    """

    def __init__(
        self, folder: Path, store_url: str | None = None, must_speak: bool = False
    ) -> None:
        self.error = ""
        self.loading = False
        self.problem: Problem | None = None  # the error, with its place apart
        self.folder = folder
        self.known_whole: dict[Path, bytes] = {}
        self._store_url = store_url
        self._must_speak = must_speak
        self._stamps = self._dealt_with = office_files.stamps(folder)
        self._texts = office_files.texts(self._stamps)
        self.edition = self._load(None)

    async def follow(self, metrics: Metrics) -> None:
        """Reload for ever."""
        last_seen = self._stamps
        while True:
            await asyncio.sleep(_POLL)
            seen = await asyncio.to_thread(office_files.stamps, self.folder)
            if seen == last_seen != self._stamps:
                self.loading = True
                await asyncio.to_thread(self.reload)
                self.loading = False
                metrics.reloads.labels("failed" if self.error else "loaded").inc()
            last_seen = seen

    def behind(self) -> bool:
        """Whether a saved file has yet to be put into service or refused."""
        return office_files.stamps(self.folder) != self._dealt_with

    def reload(self) -> None:
        """Put the files into service, or keep the last good edition and set `error`."""
        stamps = self._stamps = office_files.stamps(self.folder)
        self._put_into_service(stamps)
        self._dealt_with = stamps

    def _put_into_service(self, stamps: office_files.Stamps) -> None:
        try:
            texts = office_files.texts(stamps)
            unsure = {p: text for p, text in texts.items() if text != self.known_whole.get(p)}
            office_files.check_whole(self._texts, unsure)
            edition = self._load(self.edition)
        except Exception as error:
            expected = isinstance(error, InputError | OSError)
            reason = str(error) if expected else f"{self.folder}: {error!r}"
            _log.error("%s The last good version stays.", reason, exc_info=not expected)
            known = error.problem if isinstance(error, ProblemError) else None
            self.problem = known or Problem(Source(Path(self.folder.name)), reason)
            self.error = reason  # last, since another thread reports it at once
            return
        # What was read while a file was being written may be a mixture of two versions.
        if office_files.stamps(self.folder) == stamps:
            self.edition, self._texts, self.error = edition, texts, ""
            self.problem = None
            _log.info("Reloaded the office: %d extensions", len(edition.office.extensions))

    def _load(self, last: Edition | None) -> Edition:
        if not (last and last.set_up) and office_files.is_unstarted(self.folder):
            nobody = Office(name="Zongji", operator="0", folder=self.folder)
            store = last.store if last else Store.for_office(nobody, self._store_url)
            return Edition(0, Service(Operator(nobody)), store, set_up=False)
        with collector_paused():
            office = load_office(self.folder)
            operator = Operator(office, earlier=last.service.operator if last else None)
            service = (Service.speaking if self._must_speak else Service.speaking_if_able)(operator)
            service.warm_up()
            if len(office.staff) > LARGE:
                heap.set_aside(operator, service.recogniser)
        if last and _keeping(last.office) == _keeping(office):
            return Edition(last.number + 1, service, last.store)
        store = Store.for_office(office, self._store_url)
        return Edition(last.number + 1 if last else 1, service, store)


def _keeping(office: Office) -> tuple[object, ...]:
    return office.keep_records_days, office.keep_audio, office.messages
