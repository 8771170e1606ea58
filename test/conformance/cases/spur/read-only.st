"The image has no words for read-only objects, so this case gives it some."
Case define: 'frozen: flag <primitive: 164 error: reason> ^reason' in: Object; define: 'isFrozen <primitive: 163> ^nil' in: Object.
Smalltalk specialObjectsArray at: 51 put: 'attemptToAssign:withIndex:' asSymbol.
{3 perform: 'isFrozen' asSymbol. {} perform: 'isFrozen' asSymbol}
>>> (true false)

| a | a := {1}. {a isFrozen. a frozen: true. a isFrozen. a frozen: true. a frozen: false. a isFrozen} >>> (false false true true true false)
{3 frozen: true. {} frozen: 1. thisContext frozen: true. Processor activeProcess frozen: true. Semaphore new frozen: true} >>> (bad receiver bad argument inappropriate operation inappropriate operation inappropriate operation)

"Each primitive that writes refuses, and says why."
| frozen | frozen := [:each | each frozen: true; yourself].
{Case primitive: 61 on: (frozen value: {1}) with: #(1 2). Case primitive: 64 on: (frozen value: 'a' copy) with: #(1 $b).
Case primitive: 74 on: (frozen value: 1 @ 2) with: #(1 2). Case primitive: 174 on: (frozen value: 1 @ 2) with: #(1 2).
Case primitive: 105 on: (frozen value: {1}) with: #(1 1 (2) 1). Case primitive: 105 on: (frozen value: 'a' copy) with: #(1 1 'b' 1).
Case primitive: 61 on: (frozen value: (WordArray new: 1)) with: #(1 2). Case primitive: 166 on: (frozen value: (WordArray new: 1)) with: #(1 2).
Case primitive: 144 on: (frozen value: (WordArray new: 1)) with: #(1 2). Case primitive: 69 on: (frozen value: (Case compile: 'a ^77' in: Object)) with: #(2 3).
Case primitive: 128 on: {frozen value: {1}} with: {{{2}}}. Case primitive: 160 on: ByteArray with: {frozen value: 'a' copy}}
>>> (no modification no modification no modification no modification no modification no modification no modification no modification no modification no modification no modification no modification)

"Reading goes on, and a copy can be written."
| a | a := {1. 2}. a frozen: true. Case hot: [{a at: 2. a size. a shallowCopy isFrozen. a shallowCopy at: 1 put: 5}] >>> (2 2 false 5)

"Compiled stores meet their first read-only object."
| frozen | frozen := {1}. frozen frozen: true. Case warm: [:a | Case try: [a at: 1 put: 2]. a at: 1] with: {1} then: {frozen. {1}} >>> (1 2)
| frozen | frozen := 'a' copy. frozen frozen: true. Case warm: [:s | Case try: [s at: 1 put: $b]. s at: 1] with: 'a' copy then: {frozen} >>> ($a)

"An assignment to a field becomes a message, after which the method goes on."
| class frozen |
class := Case fields: 'a b c d e f g h' methods: #('set: x a := x. h := x. ^{a. h}'
	'attemptToAssign: value withIndex: index (Smalltalk at: #CaseLog) add: {value. index}. thisContext sender jump').
Smalltalk at: #CaseLog put: OrderedCollection new.
Case hot: [class new set: 1].
frozen := class new. frozen frozen: true.
{frozen set: 5. (Smalltalk at: #CaseLog) asArray}
>>> ((nil nil) ((5 1) (5 8)))

"An object is made read-only while its own method loops."
| o |
o := (Case fields: 'n' methods: #('attemptToAssign: value withIndex: index Error new signal'
	'run n := 0. [1 to: 5000 do: [:i | i = 4001 ifTrue: [self frozen: true]. n := n + 1]] on: Error do: [:e | ]. ^n')) new.
o run
>>> 4000

"A global's binding is made read-only."
| o binding |
binding := (Case below: Association fields: '' methods: #('attemptToAssign: x withIndex: index Error new signal')) key: #CaseConstant value: 0.
Smalltalk add: binding.
o := (Case methods: #('set: x CaseConstant := x')) new.
Case hot: [o set: 1]. binding frozen: true.
{Case try: [o set: 2]. binding value}
>>> (Error 1)

"Pinning is remembered, is not copied, and stops become:."
| a | a := ByteArray new: 4.
{Case primitive: 183 on: a with: #(). Case primitive: 184 on: a with: #(true). Case primitive: 183 on: a with: #(). Case primitive: 183 on: a shallowCopy with: #().
Case primitive: 128 on: {a} with: {{{1}}}. Case primitive: 184 on: a with: #(false). Case primitive: 184 on: a with: #(nil). Case primitive: 183 on: 3 with: #()}
>>> (false false true false object is pinned true bad argument bad receiver)
