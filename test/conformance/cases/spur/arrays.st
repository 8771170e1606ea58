"Arrays of 16 bits."
| a | a := (Case format: 12 fields: '' methods: #()) basicNew: 3.
{a size. Case warm: [:n | Case try: [a at: 3 put: n. a at: 3]] with: 1 then: #(0 65535 65536 -1 nil). Case try: [a at: 4]}
>>> (3 (0 65535 Error Error Error) Error)

"Arrays of 64 bits."
| a | a := (Case format: 9 fields: '' methods: #()) basicNew: 3.
{a size. Case warm: [:n | Case try: [a at: 3 put: n. a at: 3]] with: 1 then: #(4294967296 9007199254740993 1152921504606846976 18446744073709551615 18446744073709551616 -1 1.0)}
>>> (3 (4294967296 9007199254740993 1152921504606846976 18446744073709551615 Error Error Error))

"Both are copied, filled and replaced."
#(12 9) collect: [:format |
	| a b |
	a := (Case format: format fields: '' methods: #()) basicNew: 100.
	Case primitive: 145 on: a with: #(7). a at: 1 put: 65535.
	b := a shallowCopy. b at: 2 put: 9.
	Case primitive: 105 on: a with: {11. 100. b. 1}.
	#(1 2 10 11 12 100) collect: [:i | a at: i]]
>>> ((65535 7 7 65535 9 7) (65535 7 7 65535 9 7))

"They do not exchange elements with other widths."
Case primitive: 105 on: (WordArray new: 4) with: {1. 2. (Case format: 12 fields: '' methods: #()) basicNew: 4. 1} >>> inappropriate operation
Case primitive: 105 on: (ByteArray new: 4) with: {1. 2. WordArray new: 4. 1} >>> inappropriate operation

"One site meets every format."
| all |
all := {{7}. ByteArray with: 7. WordArray with: 7. WeakArray with: 7}, (#(12 9) collect: [:format | ((Case format: format fields: '' methods: #()) basicNew: 1) at: 1 put: 7; yourself]).
Case hot: [all collect: [:each | (each at: 1 put: (each at: 1)) + each size]]
>>> (8 8 8 8 8 8)

"Signed halves and words."
| w | w := WordArray with: 16r8001FFFF.
{Case primitive: 143 on: w with: #(1). Case primitive: 143 on: w with: #(2). Case primitive: 143 on: w with: #(3). Case primitive: 165 on: w with: #(1).
Case primitive: 144 on: w with: #(1 -32768). Case primitive: 144 on: w with: #(1 32768). w first. Case primitive: 166 on: w with: #(1 -2147483648). Case primitive: 166 on: w with: #(1 2147483648). w first}
>>> (-1 -32767 bad index -2147352577 -32768 bad argument 2147581952 -2147483648 bad argument 2147483648)

"Floats in arrays of words."
| a | a := FloatArray new: 1. Case warm: [:x | a at: 1 put: x. Case describe: (a at: 1)] with: 0.5 then: #(0.1 3 1.0e39) >>> ('1069128089:2684354560' '1074266112:0' '2146435072:0')
| a | a := Float64Array new: 1. Case warm: [:x | a at: 1 put: x. a at: 1] with: 0.5 then: #(0.1 1.0e300 -2.5) >>> (0.1 1.0e300 -2.5)

"Wide characters are immediate, and live in words."
| c w | c := Case primitive: 170 on: Character with: #(128512). w := WordArray new: 1. Case primitive: 64 on: w with: {1. c}.
{w first. (Case primitive: 63 on: w with: #(1)) == c. Case primitive: 171 on: c with: #(). Case primitive: 64 on: 'a' copy with: {1. c}}
>>> (128512 true 128512 bad argument)
