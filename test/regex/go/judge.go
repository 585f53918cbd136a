// Answers cases with Go's regexp. The protocol is in test/support/real-engines.ts.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
)

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<24)
	for lines.Scan() {
		fmt.Println(strings.Join(answer(strings.Split(lines.Text(), "\t")), "\t"))
	}
}

func answer(fields []string) []string {
	source, letters, compile := decoded(fields[0]), fields[1], regexp.Compile
	if letters == "P" {
		compile = regexp.CompilePOSIX
	}
	pattern, err := compile(source)
	if err != nil {
		return []string{"invalid"}
	}
	if letters != "" && letters != "P" {
		pattern = regexp.MustCompile("(?" + letters + ")" + source)
	}
	limit, _ := strconv.Atoi(fields[3])
	if limit == 0 {
		limit = -1
	}
	result := []string{"valid"}
	for _, field := range fields[4:] {
		text, parts := decoded(field), ""
		for _, part := range pattern.Split(text, limit) {
			parts += fmt.Sprintf("%x,", part)
		}
		replaced := fmt.Sprintf("%x", pattern.ReplaceAllString(text, decoded(fields[2])))
		result = append(result, matches(pattern, text), replaced, parts)
	}
	return result
}

func matches(pattern *regexp.Regexp, text string) string {
	var all []string
	for _, offsets := range pattern.FindAllStringSubmatchIndex(text, -1) {
		spans := make([]string, len(offsets)/2)
		for group := range spans {
			if offsets[2*group] >= 0 {
				spans[group] = fmt.Sprintf("%d-%d", offsets[2*group], offsets[2*group+1])
			}
		}
		all = append(all, strings.Join(spans, ","))
	}
	return strings.Join(all, " ")
}

func decoded(field string) string {
	bytes, _ := hex.DecodeString(field)
	return string(bytes)
}
