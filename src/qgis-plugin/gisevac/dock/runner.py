"""Runs one of the plugin's algorithms at a time, in the background."""
from __future__ import annotations

from typing import Any, Callable, Mapping

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

Results = Mapping[str, Any]


class Feedback(QgsProcessingFeedback):
    stepped = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.stepped.emit(text)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Runner(QObject):
    started = pyqtSignal()
    stepped = pyqtSignal(str)
    progressed = pyqtSignal(float)

    # With what the user must be told, and whether that is a failure.
    ended = pyqtSignal(str, bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.task: QgsProcessingAlgRunnerTask | None = None

    def start(self, name: str, parameters: Mapping[str, object], then: Callable[[Results], None] | None = None) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"gisevac:{name}")
        context, feedback = QgsProcessingContext(), Feedback()
        context.setProject(QgsProject.instance())
        feedback.stepped.connect(self.stepped)
        feedback.progressChanged.connect(self.progressed)

        def finish(succeeded: bool, results: Results) -> None:
            self.task = None
            if succeeded:
                self.ended.emit("\n".join(feedback.warnings), False)
                if then is not None:
                    then(results)
            else:
                self.ended.emit("Cancelled." if feedback.isCanceled() else "\n".join(feedback.errors), not feedback.isCanceled())

        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        if task.isCanceled():
            self.ended.emit("\n".join(feedback.errors), True)
            return

        # The task owns none of these.
        self.in_use = (parameters, context, feedback)
        self.task = task
        task.executed.connect(finish)
        self.started.emit()
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self.task is not None:
            self.task.cancel()

    def shut_down(self) -> None:
        if self.task is not None:
            self.task.executed.disconnect()
            self.task.cancel()
            self.task.waitForFinished()
