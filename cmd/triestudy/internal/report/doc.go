// Package report turns a study into terminal tables, JSON Lines, CSV, a folder
// with plots, or the documentation's page on tries.
//
// A key set is named after a file, so its name may hold any bytes. Each format
// escapes names as it writes them, and no path is made from a raw name.
package report
