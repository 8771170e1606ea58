"Division rounds towards negative infinity, and quo: towards zero."
Case hot: [Array with: -7 // 2 with: -7 \\ 2 with: (-7 quo: 2) with: (-7 rem: 2)] >>> (-4 1 -3 -1)
Case warm: [:a | a // -3] with: 7 then: #(0 1 -1 3 -3 -7) >>> (0 -1 0 -1 1 2)
Case warm: [:a | a \\ -3] with: 7 then: #(0 1 -1 3 -3 -7) >>> (0 -2 -1 0 0 -1)
Case warm: [:a | a \\ 8] with: 7 then: #(0 -1 -8 -9 8) >>> (0 7 0 7 0)
Case warm: [:a | a // 4] with: 7 then: #(0 -1 -4 -5 4) >>> (0 -1 -1 -2 1)
Case warm: [:b | 12 // b] with: 5 then: #(-5 1 -1 13 -13) >>> (-3 12 -12 0 -1)
Case warm: [:a | (a / 4) isInteger] with: 8 then: #(0 6 -8) >>> (true false true)

"JavaScript has a negative zero, and Smalltalk's integers do not."
Case warm: [:a | (a * -1) == 0] with: 3 then: #(0) >>> (true)
Case warm: [:a | ((a * 0) asFloat basicAt: 1)] with: 3 then: #(-3) >>> (0)
Case warm: [:a | ((a \\ 5) asFloat basicAt: 1)] with: 3 then: #(-5) >>> (0)
Case warm: [:a | ((a // -5) asFloat basicAt: 1)] with: 30 then: #(0) >>> (0)
Case warm: [:a | ((a / -5) asFloat basicAt: 1)] with: 30 then: #(0) >>> (0)
Case warm: [:a | ((a quo: 5) asFloat basicAt: 1)] with: 30 then: #(-1) >>> (0)
Case warm: [:a | (a truncated asFloat basicAt: 1)] with: 2.5 then: #(-0.5) >>> (0)

"JavaScript takes a shift count modulo 32."
Case warm: [:n | 1 bitShift: n] with: 3 then: #(29 30 31 32 33 64 -1 -32 -33) >>> (536870912 1073741824 2147483648 4294967296 8589934592 18446744073709551616 0 0 0)
Case warm: [:n | -5 bitShift: n] with: -1 then: #(0 -2 -3 -31 -32 -33 -64 -1000) >>> (-5 -2 -1 -1 -1 -1 -1 -1)
Case warm: [:a | a bitShift: 16] with: 3 then: #(16383 16384 32768 65536 -16384) >>> (1073676288 1073741824 2147483648 4294967296 -1073741824)
Case warm: [:a | a bitShift: -32] with: 3 then: #(1 -1 4294967296 12884901888) >>> (0 -1 1 3)

"Bit operations go beyond 32 bits."
Case warm: [:a | a bitAnd: 16rFFFFFFFF] with: 3 then: #(2147483648 4294967295 4294967297) >>> (2147483648 4294967295 1)
Case warm: [:a | a bitOr: 1] with: 3 then: #(2147483648 4294967296 -2) >>> (2147483649 4294967297 -1)
Case warm: [:a | a bitXor: 255] with: 3 then: #(2147483648 1099511627776 -1) >>> (2147483903 1099511628031 -256)

"Sums and products leave the small integers in the middle of a hot loop."
| sum | sum := 0. 1 to: 5000 do: [:i | sum := sum + (i * i)]. sum >>> 41679167500
| n | n := 1. 1 to: 5000 do: [:i | i > 4900 ifTrue: [n := n * 3] ifFalse: [n := n + 0]]. n >>> 515377520732011331036461129765621272702107522001
| n | n := 0. 1 to: 5000 do: [:i | n := n - (i * 1000)]. n >>> -12502500000
| seed | seed := 42. 5000 timesRepeat: [seed := seed * 1103515245 + 12345 \\ 2147483648]. seed >>> 967461122
| count | count := 0. 1073739000 to: 1073744000 do: [:i | count := count + 1]. count >>> 5001
| last | 2147480000 to: 2147484000 do: [:i | last := i]. last >>> 2147484000
| last | -1073739000 to: -1073744000 by: -1 do: [:i | last := i]. last >>> -1073744000

"A loop's bounds need not be small integers."
Case warm: [:limit | (1 to: limit) inject: 0 into: [:a :b | a + b]] with: 3 then: (Array with: 4.5 with: 9 / 2 with: 0) >>> (10 10 0)
| o | o := (Case methods: #('upTo: limit | n | n := 0. 1 to: limit do: [:i | n := n + i]. ^n')) new.
Case warm: [:limit | o upTo: limit] with: 3 then: (Array with: 4.5 with: 9 / 2 with: -1)
>>> (10 10 0)

"Large integers."
100 factorial printString size >>> 158
(100 factorial / 98 factorial) class name >>> SmallInteger
(2 raisedTo: 200) // (3 raisedTo: 50) >>> 2238393297946874000179418290327143433
(2 raisedTo: 200) negated \\ (3 raisedTo: 50) >>> 468230674383506259593690
(2 raisedTo: 100) - (2 raisedTo: 100) == 0 >>> true
(30 factorial gcd: (2 raisedTo: 80)) >>> 67108864
| n | n := 2 raisedTo: 70. Array with: n digitLength with: (n digitAt: 9) with: n highBit with: (n - 1) digitLength >>> (9 64 71 9)

"Their digits can be written, and arithmetic then sees the new ones."
| n | n := (2 raisedTo: 80) + 1. n digitAt: 2 put: 1. n - (2 raisedTo: 80) >>> 257
| n m | n := 2 raisedTo: 80. m := n shallowCopy. m digitAt: 1 put: 7. m - n >>> 7
| n | n := LargePositiveInteger new: 12. n digitAt: 1 put: 9. n normalize == 9 >>> true
