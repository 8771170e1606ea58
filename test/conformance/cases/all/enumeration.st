"A loop over instances meets each once, and may make and drop others as it goes."
| class kept seen each |
class := Case fields: 'n' methods: #('n ^n' 'n: x n := x').
kept := (1 to: 5) collect: [:i | class new n: i].
seen := 0. each := class someInstance.
[each == nil] whileFalse: [each n == nil ifFalse: [seen := seen + each n. class new]. each := each nextInstance].
seen + kept size
>>> 20

"Each instance may be swapped for one of another class on the way, as class builders do."
| old new kept each next |
old := Case methods: #(). new := Case fields: 'n' methods: #().
kept := (1 to: 5) collect: [:i | old new].
old allInstances do: [:instance | instance become: new new].
(kept select: [:instance | instance class == new]) size
>>> 5

"A collection in the middle of the loop does not lose its place."
| class kept count each |
class := Case methods: #().
kept := (1 to: 3) collect: [:i | class new].
count := 0. each := class someInstance.
[each == nil] whileFalse: [count := count + 1. Smalltalk garbageCollect. each := each nextInstance].
count + kept size
>>> 6

Array with: (Case methods: #()) someInstance with: True someInstance with: false nextInstance >>> (nil true nil)

"A loop over all objects ends, though it allocates, and meets each object once."
| mine count each |
mine := 3 @ 4. count := 0.
Smalltalk garbageCollect.
each := Smalltalk someObject.
[each == 0] whileFalse: [each == mine ifTrue: [count := count + 1]. each := each nextObject. Array new: 1].
count
>>> 1
