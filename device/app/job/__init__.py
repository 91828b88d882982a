"""android.app.job."""

from typing import Any

from device.os.binding import ignored

__all__ = ["JobScheduler"]


class JobScheduler:
    """Scheduling a job is unsupported, so there never is one. WorkManager asks that as it starts."""

    SERVICE_NAME = "jobscheduler"

    def get_all_pending_jobs(self) -> list[Any]:
        return []

    def get_pending_job(self, job_id: int) -> None:
        return None

    cancel = cancel_all = ignored("no job can have been scheduled")
