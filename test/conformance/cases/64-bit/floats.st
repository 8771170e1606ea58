"Floats of ordinary size are immediate, and the others are boxed."
Case warm: [:x | (x * 2.0) class] with: 1.0 then: #(0.0 1.0e38 3.5e38 3.0e-39 2.9e-39 1.0e308) >>> (SmallFloat64 SmallFloat64 BoxedFloat64 SmallFloat64 BoxedFloat64 BoxedFloat64)
Case warm: [:x | (x + 1.0) == (x + 1.0)] with: 1.5 then: #(2.5 1.0e100) >>> (true false)
Case warm: [:x | | y | y := x * 2.0. y == y] with: 1.5 then: {1.0e100. Float nan} >>> (true true)
Case warm: [:x | x == 0.0] with: 1.5 then: {0.0. Float negativeZero. 0} >>> (true false false)
{1.5 identityHash. -1.5 identityHash. 0.0 identityHash. Float negativeZero identityHash} >>> (574208952489738240 -578712552117108736 0 -1152921504606846976)
{Case primitive: 39 on: 1.5 with: #(1 0). Case primitive: 39 on: 1.0e100 * 2 with: #(1 0). Case primitive: 38 on: 1.5 with: #(3)} >>> (bad receiver 0 bad index)

"A boxed float keeps its identity through compiled code, and a write to it is seen."
| x holder | x := 1.0e100 * 2. holder := Array new: 1. Case hot: [holder at: 1 put: x. x + 1.0. (holder at: 1) == x] >>> true
| x sum | x := 1.0e100 * 2. sum := 0.0. 1 to: 5000 do: [:i | i = 4001 ifTrue: [x basicAt: 1 put: 16r3FF00000; basicAt: 2 put: 0]. x < 2.0 ifTrue: [sum := sum + x]]. sum >>> 1000.0
| o | o := (Case methods: #('literal ^1.0e100' 'isSmall ^self literal < 2.0')) new. Case hot: [o isSmall]. o literal basicAt: 1 put: 0. o isSmall >>> true

"NaN is unordered, so a negated comparison is not the opposite one."
Case warm: [:x | {x < 1.0 ifTrue: [1] ifFalse: [0]. x >= 1.0 ifFalse: [1] ifTrue: [0]. x = x. x ~= x. (x > 1) not}] with: 0.5 then: {Float nan} >>> ((0 1 false true true))
| n | n := 0. Case warm: [:limit | n := 0. 1 to: limit do: [:i | n := n + 1]. n] with: 2.0 then: {Float nan} >>> (0)

"Zero has a sign."
Case warm: [:x | Case describe: x * 0.0] with: 1.0 then: #(-1.0) >>> ('2147483648:0')
Case warm: [:x | Case describe: x * 0] with: 1.0 then: #(-1.0) >>> ('2147483648:0')
Case warm: [:x | Case describe: 0 - x] with: 1.0 then: #(0.0) >>> ('0:0')
Case warm: [:x | Case describe: x sqrt] with: 1.0 then: {Float negativeZero. Float infinity} >>> ('2147483648:0' '2146435072:0')
Case warm: [:x | Case describe: x fractionPart] with: 1.5 then: {-2.0. -2.5. Float infinity} >>> ('2147483648:0' '3219128320:0' '0:0')

"What has no answer fails, and the image decides."
Case warm: [:x | Case try: [1.0 / x]] with: 2.0 then: {0.0. Float negativeZero. 1.0e-320} >>> (ZeroDivide ZeroDivide Infinity)
Case warm: [:x | Case try: [x sqrt]] with: 4.0 then: {-1.0. Float nan} >>> (DomainError NaN)
Case warm: [:x | Case try: [x truncated]] with: 1.5 then: {Float infinity. Float nan. 1.0e15. 9007199254740992.0. 1.0e18. 1152921504606846976.0. -1152921504606846976.0. 1.0e22} >>> (Error Error 1000000000000000 9007199254740992 1000000000000000000 1152921504606846976 -1152921504606846976 10000000000000000000000)
Case warm: [:x | Case try: [x ln]] with: 1.0 then: #(0.0 -1.0) >>> (-Infinity NaN)

"Conversion rounds to the nearest, and ties to even."
Case warm: [:n | n asFloat truncated] with: 1 then: #(9007199254740993 9007199254740995 1152921504606846975 -9007199254740993) >>> (9007199254740992 9007199254740996 1152921504606846976 -9007199254740992)
Case warm: [:x | x exponent] with: 1.5 then: {0.0. Float fmin. Float fminNormalized. Float fmax} >>> (-1 -1074 -1022 1023)
Case warm: [:n | Case describe: (1.5 timesTwoPower: n)] with: 1 then: #(1023 1024 -1022 -1074 -1075 -1076 5000 -5000) >>> ('2145910784:0' '2146435072:0' '1572864:0' '0:2' '0:1' '0:0' '2146435072:0' '0:0')
{0.1 printString. 1.0e16 printString. (1 / 3) asFloat printString. Float fmin printString. 2 sqrt printString} >>> ('0.1' '1.0e16' '0.3333333333333333' '5.0e-324' '1.414213562373095')
Case hot: [{1.0 sin. 1.0 arcTan. 2.0 ln. 0.5 exp. 100.0 sin}] >>> (0.8414709848078965 0.785398163397448 0.693147180559945 1.648721270700128 -0.506365641109759)

"Every operator, on floats of each kind and on integers."
| floats | floats := {0.0. Float negativeZero. 1.0. -2.5. 0.1. 3.0e38. 3.0e-39. 1.0e300. Float fmin. Float infinity. Float nan. 9007199254740992.0. 1.5}.
#(+ - * < > <= >= = ~=) collect: [:operator | Case sweep: operator over: floats and: floats, #(0 -3 4294967297)]
>>> (507480 966431 667519 86491 906440 857650 58629 172613 972587)

| floats | floats := {1.0. -2.5. 0.1. 3.0e38. 1.0e300. Float infinity. Float nan}.
#(+ - * / < >= =) collect: [:operator | Case sweep: operator over: #(0 -3 4294967297 9007199254740993 1) and: floats]
>>> (101873 984053 262189 291493 593509 871514 72004)
