"An ephemeron's value does not keep its key. When nothing else does, the ephemeron is queued for the image, intact.
Not from Cog: in this image it misses young ephemerons, and crashes at the next collection."
| class make kept all mourned |
class := Case format: 5 fields: 'key value' methods: #('key: k value: v key := k. value := v' 'key ^key').
make := [:key | class basicNew key: key value: {key}].
kept := {1}.
all := {make value: kept. make value: {2}. make value: 3}.
Smalltalk garbageCollect.
mourned := OrderedCollection new.
[| next | next := Case primitive: 172 on: nil with: #(). next class == class ifTrue: [mourned add: next key]. next isSymbol] whileFalse.
{mourned asArray. all collect: [:each | each key]}
>>> (((2)) ((1) (2) 3))

"One ephemeron's value keeps another's key, in whichever order they are met."
| class kept all mourned |
class := Case format: 5 fields: 'key value' methods: #('key: k value: v key := k. value := v' 'key ^key').
kept := {1}.
all := [:second :third | {class basicNew key: third value: nil. class basicNew key: second value: third. class basicNew key: kept value: second}] value: {2} value: {3}.
Smalltalk garbageCollect.
mourned := 0.
[| next | next := Case primitive: 172 on: nil with: #(). next class == class ifTrue: [mourned := mourned + 1]. next isSymbol] whileFalse.
{mourned. all collect: [:each | each key]}
>>> (0 ((3) (2) (1)))

"The value of an ephemeron whose key lives is held strongly. Not from Cog: it clears weak slots too early."
| ephemeron weak kept |
kept := {1}. weak := WeakArray new: 1.
ephemeron := (Case format: 5 fields: 'key value' methods: #('key: k value: v key := k. value := v')) basicNew key: kept value: (weak at: 1 put: {2}).
Smalltalk garbageCollect.
weak first
>>> (2)
