"Pairs are exchanged one after another, and one-way become: follows its own chains."
| a b c | a := {1}. b := {2}. c := {3}. Case primitive: 128 on: {a. b} with: {{b. c}}. {a. b. c} >>> ((2) (3) (1))
| a b c | a := {1}. b := 'b' copy. c := 3 @ 4. Case primitive: 128 on: {a. a} with: {{b. c}}. {a. b. c} >>> (3@4 (1) 'b')
| a b c | a := {1}. b := {2}. c := {3}. Case primitive: 72 on: {a. b} with: {{b. c}}. {a. b. c} >>> ((3) (3) (3))
| a b | a := {nil}. a at: 1 put: a. b := {a. 2}. a becomeForward: b. {b first == b. a size} >>> (true 2)
| a weak | a := Object new. weak := WeakArray with: a. a becomeForward: 'new' copy. {weak first. a} >>> ('new' 'new')
| a b | a := Bitmap new: 2. b := [:x | x + 1]. a become: b. {a value: 2. b size} >>> (3 2)

"Why become: fails."
{{{1}. {{2}}}. {{{1}}. {$a}}. {{{1}}. {}}. {{{1}}. 3}. {3. {3}}} collect: [:pair | Case primitive: 128 on: pair first with: {pair last}]
>>> (inappropriate operation inappropriate operation bad argument bad argument bad receiver)
{Case primitive: 72 on: {{1}} with: {{3}}. Case primitive: 249 on: {{1}} with: {{{2}}. 3}} >>> (inappropriate operation bad argument)

"Without its hash, an object may become an immediate or nil, and a target keeps its own hash."
| a | a := Object new. Case primitive: 248 on: {a} with: {{3}}. a >>> 3
| a | a := Object new. Case primitive: 249 on: {a} with: {{nil}. false}. a >>> nil
| a b hash | a := Object new. b := Object new. hash := b identityHash. Case primitive: 248 on: {a} with: {{b}}. a identityHash = hash >>> true

"A change of class keeps contents and hash, if the layouts fit."
| a hash | a := {1. 2}. hash := a identityHash. Point adoptInstance: a. {a. a identityHash = hash} >>> (1@2 true)
{{3 @ 4. {}}. {{1. 2. 3}. 0 @ 0}. {3 @ 4. Object new}. {ByteArray new: 7. WordArray new: 0}. {'a' copy. {}}. {3. {}}}
	collect: [:pair | Case primitive: 115 on: pair first with: {pair last}]
>>> ((3 4) bad receiver bad receiver bad receiver inappropriate operation failed)
| a | a := Array new: 1. [a at: 1 put: Object new. nil] value. WeakArray adoptInstance: a. Smalltalk garbageCollect. a first >>> nil

"Only what lives in the heap can be lost from a weak slot."
| weak | weak := WeakArray new: 6.
[weak at: 1 put: $a; at: 2 put: 1.5; at: 3 put: 1.0e100 * 2; at: 4 put: 1 << 100; at: 5 put: true; at: 6 put: 1 << 29. nil] value.
Smalltalk garbageCollect.
(1 to: 6) collect: [:i | i = 2 or: [(weak at: i) notNil]]
>>> (true true false false true true)

"Weak slots are cleared by the lesser collection too."
| weak | weak := WeakArray with: Object new. Smalltalk garbageCollectMost. weak first >>> nil
| weak | weak := WeakArray with: ('unheard', 'Of') asSymbol. Smalltalk garbageCollect. weak first >>> nil

"Enumeration of what has no instances in the heap, or just one."
{Case primitive: 177 on: SmallInteger with: #(). Case primitive: 77 on: Character with: #(). Case primitive: 177 on: UndefinedObject with: #().
Case primitive: 78 on: 3 with: #(). Case primitive: 139 on: 3 with: #(). Case primitive: 139 on: nil with: #()}
>>> (() failed (nil) failed bad receiver false)

"Sizes are those in a saved image."
{Object new. 'abcdefghi'. ByteArray new: 3000. 3. 1.0e100} collect: [:each | Case primitive: 182 on: each with: #()] >>> (16 24 3016 0 16)
{Case primitive: 181 on: Array with: #(). Case primitive: 181 on: Point with: #(3). Case primitive: 181 on: Bitmap with: #(3)} >>> (bad receiver bad receiver 24)
{Case primitive: 71 on: Array with: {SmallInteger maxVal}. Case primitive: 71 on: Array with: #(-1)} >>> (insufficient object memory bad argument)
