"The one quotient of SmallIntegers that is not one."
Case warm: [:a | {(a // -1) class. (a quo: -1) class. (a / -1) class. a \\ -1. a abs class}] with: 3 then: {SmallInteger minVal} >>> ((LargePositiveInteger LargePositiveInteger LargePositiveInteger 0 LargePositiveInteger))

"Negative integers leave the small ones by shifts and bit operations, which the earliest images get wrong themselves."
Case warm: [:n | -5 bitShift: n] with: 1 then: #(27 28 31 32 58 64) >>> (-671088640 -1342177280 -10737418240 -21474836480 -1441151880758558720 -92233720368547758080)
Case warm: [:a | a bitShift: 16] with: 3 then: #(-16384 -16385 -65536) >>> (-1073741824 -1073807360 -4294967296)
Case warm: [:a | {a bitAnd: 16rFFFFFFFF. a bitOr: 16r80000000. a bitXor: -16r100000000}] with: 3 then: #(-1 -2147483649) >>> ((4294967295 -1 4294967295) (2147483647 -1 2147483647))

"Floats are truncated to integers of any size."
Case warm: [:x | {x truncated. x truncated class == (x truncated + 0) class}] with: 1.5 then: #(1073741824.0 -2147483649.0 4294967296.5 1.0e20) >>> ((1073741824 true) (-2147483649 true) (4294967296 true) (100000000000000000000 true))

"Fractions and powers."
((1 to: 60) inject: 0 into: [:sum :i | sum + (1 / i)]) numerator >>> 15117092380124150817026911
{(7 raisedTo: 200) \\ ((2 raisedTo: 127) - 1). (10 raisedTo: 40) negated quo: (3 raisedTo: 40). (10 raisedTo: 40) negated bitShift: -70} >>> (99955447595527569318029196466297213196 -822526333996995908128 -8470329472543003391)
