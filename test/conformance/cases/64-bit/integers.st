"SmallIntegers have 61 bits, eight more than JavaScript's numbers hold exactly."
{SmallInteger maxVal. SmallInteger minVal} >>> (1152921504606846975 -1152921504606846976)
Case warm: [:a | Case describe: a + 1] with: 1 then: #(2147483647 9007199254740991 9007199254740992 1152921504606846975) >>> ('s2147483648' 's9007199254740992' 's9007199254740993' 'l1152921504606846976')
Case warm: [:a | Case describe: a - 2] with: 1 then: #(-2147483648 -9007199254740991 9007199254740993 -1152921504606846975 1152921504606846977) >>> ('s-2147483650' 's-9007199254740993' 's9007199254740991' 'l-1152921504606846977' 's1152921504606846975')
Case warm: [:a | Case describe: a * a] with: 2 then: #(46341 94906266 94906267 1073741823 1073741824) >>> ('s2147488281' 's9007199326062756' 's9007199515875289' 's1152921502459363329' 'l1152921504606846976')
Case warm: [:a | Case describe: a * 3] with: 1099511627776 then: #(3002399751580331 -3002399751580331 384307168202282326) >>> ('s9007199254740993' 's-9007199254740993' 'l1152921504606846978')
Case warm: [:a | a // 3] with: 1099511627776 then: #(9007199254740991 -9007199254740991 9007199254740995) >>> (3002399751580330 -3002399751580331 3002399751580331)
Case warm: [:a | a \\ 4503599627370497] with: 1099511627776 then: #(9007199254740991 -9007199254740991 -1) >>> (4503599627370494 3 4503599627370496)
Case warm: [:a | Case describe: (a bitShift: 30)] with: 1 then: #(8388607 8388609 1073741823 1073741824 -1073741824 -1073741825) >>> ('s9007198180999168' 's9007200328482816' 's1152921503533105152' 'l1152921504606846976' 's-1152921504606846976' 'l-1152921505680588800')

"All of them are immediate, however they were come by."
Case warm: [:a | (a + 2) == (a + 1 + 1)] with: 1 then: #(9007199254740991 1152921504606846973 1152921504606846974) >>> (true true false)
Case warm: [:a | (a + 2 - 2) == a] with: 1 then: #(9007199254740991 -9007199254740991 1152921504606846975) >>> (true true true)
{(1 bitShift: 80) // (1 bitShift: 25) == (1 bitShift: 55). (2 raisedTo: 55) asFloat truncated == (1 bitShift: 55). (1 bitShift: 55) identityHash} >>> (true true 36028797018963968)
(IdentitySet new add: (1 bitShift: 55) + 1; add: (1 bitShift: 55) + 1; yourself) size >>> 1

"Loops cross 2^53 and 2^60."
| n | n := 0. 9007199254737000 to: 9007199254741000 do: [:i | n := n + (i \\ 2)]. n >>> 2000
| last | 1152921504606843000 to: 1152921504606847000 do: [:i | last := i]. Case describe: last >>> 'l1152921504606847000'
| hash | hash := 5381. 1 to: 5000 do: [:i | hash := (hash * 33 bitXor: i) bitAnd: 16rFFFFFFFFFFFFFF]. hash >>> 27867390096972941
| x | x := 88172645463325252. 3000 timesRepeat: [x := (x bitXor: (x bitShift: 13)) bitAnd: 16rFFFFFFFFFFFFFFFF. x := x bitXor: (x bitShift: -7)]. x >>> 12655809824054151970

"A float compares itself with one exactly. The other way round, this image rounds the integer first."
Case warm: [:a | {9007199254740992.0 < a. 9007199254740992.0 = a}] with: 1 then: #(9007199254740992 9007199254740993) >>> ((false true) (true false))
{9007199254740993 = 9007199254740992.0. 9007199254740993 > 9007199254740992.0} >>> (true false)

"They are too large to be an index or a size."
{Case try: [#(1) at: 9007199254740993]. Case primitive: 71 on: Array with: #(9007199254740993). Case primitive: 71 on: Array with: #(1000000000000)} >>> (Error insufficient object memory insufficient object memory)

"Every operator, on the integers around the powers of two at which representations change."
| edges | edges := Case around: #(0 31 32 53 60). #(+ - *) collect: [:operator | Case sweep: operator over: edges and: edges] >>> (73215 383746 107186)
| edges | edges := Case around: #(0 31 32 53 60). #(// \\ quo: rem:) collect: [:operator | Case sweep: operator over: edges and: edges] >>> (491327 804883 981242 166866)
| edges | edges := Case around: #(0 31 53 60). #(< > <= >= = ~= /) collect: [:operator | Case sweep: operator over: edges and: edges] >>> (640863 401482 434142 494614 331808 173741 105685)
| edges | edges := Case around: #(0 31 32 53 60). #(bitAnd: bitOr: bitXor:) collect: [:operator | Case sweep: operator over: edges and: edges] >>> (359176 703128 480952)
Case sweep: #bitShift: over: (Case around: #(0 31 32 53 60)) and: #(0 1 -1 7 21 22 28 29 31 32 -31 -32 -33 52 53 -53 59 60 -60 64 -64) >>> 105573
