/**
 * What a command tells: results, tables, warnings, refusals, its exit status, and the inputs that a
 * shard saves.
 */
package hep.binfit.cli.internal.output;
