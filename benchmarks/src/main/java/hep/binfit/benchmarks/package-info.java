/**
 * binfit's speed beside that of its rivals. {@code Rows} says what is compared, the public classes
 * are JMH benchmarks, and {@code Main} runs them and prints the table. All data are simulated.
 */
package hep.binfit.benchmarks;
