"A float with an integral value is still a float."
Case hot: [Array with: (0.5 + 0.5) isInteger with: 1.0 = 1 with: (2.0 * 3) isInteger with: 4.0 truncated isInteger] >>> (false true false true)
Case warm: [:a | (a + 1) isInteger] with: 3 then: #(3.0 3) >>> (false true)
Case warm: [:a | (a * 2) isInteger] with: 0.5 then: #(3 3.0) >>> (true false)
Case warm: [:a | a == 3] with: 3 then: #(3.0 3) >>> (false true)
Case warm: [:a | a < 2.5] with: 1.5 then: (Array with: 2 with: 3 with: 5 / 2 with: (2 raisedTo: 80)) >>> (true false false false)

"A sum starts as an integer and goes on as a float, and the other way round."
| sum | sum := 0. 1 to: 5000 do: [:i | sum := sum + 0.5]. Array with: sum truncated with: sum isInteger >>> (2500 false)
| x | x := 0.5. 1 to: 5000 do: [:i | x := i = 4990 ifTrue: [7] ifFalse: [x + 1]]. x >>> 17
| n | n := 0. 0.0 to: 1000.0 by: 0.25 do: [:x | n := n + 1]. n >>> 4001

"Results are exact to the last bit."
| x | x := 0.0. 1 to: 5000 do: [:i | x := x + (1.0 / i)]. Case describe: x >>> '1075982435:1994489920'
| x | x := 1.0. 1 to: 5000 do: [:i | x := (x + i) sqrt]. Case describe: x >>> '1079102871:3838954799'
Case describe: (Case hot: [1 / 3 asFloat]) >>> '1070945621:1431655765'
Case warm: [:x | x truncated] with: 1.5 then: #(-1.5 1073741823.5) >>> (-1 1073741823)
Case warm: [:x | x floor] with: 1.5 then: #(-1.5 -2.0 0.0) >>> (-2 -2 0)
Case warm: [:x | x rounded] with: 1.5 then: #(-1.5 2.5 -0.25) >>> (-2 3 0)
Case warm: [:x | x exponent] with: 1.5 then: #(1.0 0.75 1024.0 -8.0) >>> (0 -1 10 3)
Case describe: (1.5 timesTwoPower: -1073) >>> '0:3'

"A float in a field or an array keeps its value when the loop goes on."
| all x | all := Array new: 4000. x := 0.0. 1 to: 4000 do: [:i | x := x + 1.0. all at: i put: x].
Array with: (all at: 1) truncated with: (all at: 3500) truncated with: x truncated
>>> (1 3500 4000)
