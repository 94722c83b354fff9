"""A lock for slow imports that are deferred until they are needed.

If two threads start to import parts of one package, such as scipy, at the same time, Python can
give one of them a module that is only half initialised. So every such import holds this lock.
"""

from threading import RLock

IMPORT_LOCK = RLock()
