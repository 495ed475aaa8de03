package main

import (
	"cmp"
	"runtime/debug"
)

// The linker sets these for cmd/release.
var releaseVersion, releaseCommit string

// version names the version and the commit: those of a release, or else those that the go command stamped.
func version() string {
	info, _ := debug.ReadBuildInfo()
	return describeBuild(cmp.Or(info, &debug.BuildInfo{}))
}

func describeBuild(info *debug.BuildInfo) string {
	stamps := map[string]string{}
	for _, setting := range info.Settings {
		stamps[setting.Key] = setting.Value
	}
	commit := stamps["vcs.revision"]
	commit = commit[:min(len(commit), 12)]
	if stamps["vcs.modified"] == "true" {
		commit += ", modified"
	}
	return cmp.Or(releaseVersion, info.Main.Version, "(devel)") + " (commit " + cmp.Or(releaseCommit, commit, "unknown") + ")"
}
