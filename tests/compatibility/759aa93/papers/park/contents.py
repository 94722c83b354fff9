from patchselect.audit.coverage import Item

CONTENTS = [
    Item("panel", "Fig. 1A", "density against noise"),
    Item("equation", "Eq. 1", "the mean density"),
    Item("result", "Discussion", "seasons", why_not="It has no model."),
]
