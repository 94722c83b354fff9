"""A lock for imports that are put off until they are needed, because they are slow.

If two threads start to import parts of one package, such as scipy, at the same time, Python can
hand one of them a module that is only half initialised. So every such import holds this lock.
"""

from threading import RLock

IMPORT_LOCK = RLock()
