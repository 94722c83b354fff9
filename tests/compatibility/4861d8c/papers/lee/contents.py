from patchselect.audit.coverage import Item

CONTENTS = [Item("panel", "Fig. 1", "Density against variance")]
