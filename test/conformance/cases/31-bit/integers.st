"SmallIntegers have 31 bits."
Array with: SmallInteger maxVal with: SmallInteger minVal >>> (1073741823 -1073741824)
Case warm: [:a | (a + 1) class == SmallInteger] with: 1 then: #(1073741822 1073741823 1073741824) >>> (true false false)
Case warm: [:a | (a - 1) class == SmallInteger] with: 1 then: #(-1073741823 -1073741824 1073741824) >>> (true false true)
Case warm: [:a | (a * a) class == SmallInteger] with: 1 then: #(32767 32768 65536 1073741823) >>> (true false false false)
Case warm: [:a | a * a] with: 1 then: #(65536 1073741823) >>> (4294967296 1152921502459363329)
Case warm: [:a | (a bitShift: 1) class == SmallInteger] with: 1 then: #(536870911 536870912 -536870912 -536870913) >>> (true false true false)
| w | w := Bitmap new: 1. Case warm: [:n | w at: 1 put: n. (w at: 1) class == SmallInteger] with: 5 then: #(1073741823 1073741824) >>> (true false)

"Beyond them an integer is an object with an identity."
Case warm: [:a | (a + 1) == (a + 1)] with: 1 then: #(1073741823) >>> (false)

"So is every float, and its words can be written."
Case warm: [:x | (x + 1.0) == (x + 1.0)] with: 1.5 then: #(2.5) >>> (false)
| x y | Case hot: [x := 1.5 + 1.0. y := x. x == y] >>> true
| x | Case hot: [x := 1.5 + 1.0. x basicAt: 1 put: 16r40200000. (x + 1.0) truncated] >>> 9

"Every operator, on the integers around 2^15, 2^30, 2^31 and 2^32. Early images do not take every sign."
| edges | edges := Case around: #(0 15 30 31 32). #(+ - * < <= =) collect: [:operator | Case sweep: operator over: edges and: edges]
>>> (226451 97377 883650 337257 2549 58070)

| edges | edges := (Case around: #(0 15 30 31 32)) select: [:each | each > 0].
#(// \\ quo: bitAnd: bitOr: bitXor:) collect: [:operator | Case sweep: operator over: edges and: edges]
>>> (914241 869098 914241 160642 452435 430396)
