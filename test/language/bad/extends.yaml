name: an id of the extended rulebook
rulebook: { extends: base }
files: { A: {} }
extended:
  base/: { files: { A: { rules: { x: { unit: COP, formula: 1 COP } } } } }
errors: [conflict]
---
name: an option of the extended rulebook
rulebook: { extends: base, options: { early: {} } }
extended:
  base/: { rulebook: { options: { early: {} } } }
errors: [conflict]
---
name: the name of the extended rulebook
rulebook: { extends: ../test }
extended:
  ../test/: {}
errors: [conflict]
---
name: a name with another unit
rulebook: { extends: base }
files: { B: { amends: [A], rules: { x: { unit: m3, formula: 1 m3 } } } }
extended:
  base/: { files: { A: { rules: { x: { unit: COP, formula: 1 COP } } } } }
errors: [unit-mismatch]
---
name: a rule defined again without amends
rulebook: { extends: base }
files: { B: { rules: { x: { unit: COP, formula: 2 COP } } } }
extended:
  base/: { files: { A: { rules: { x: { unit: COP, formula: 1 COP } } } } }
errors: [conflict]
---
name: a circle
rulebook: { extends: ./base }
extended:
  ./base/: { rulebook: { extends: .. } }
errors: [cycle]
---
name: files under another prefix
rulebook: { extends: ../base }
extended:
  base/: { files: { A: { rules: { x: { unit: COP, formula: 1 COP } } } } }
errors: [file]
---
name: a rulebook.yaml that cannot be read is the only fault
rulebook: "extends: base\nget: [x\n"
files: { B: { amends: [A] } }
extended:
  base/: { files: { A: { rules: { x: { unit: COP, formula: 1 COP } } } } }
errors: [syntax]
