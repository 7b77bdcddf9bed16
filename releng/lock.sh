# shellcheck shell=sh
# Sourced in the checkout's root: waits until no other script builds there, and keeps the others out
# until this one ends. The lock is on descriptor 9, which the system releases however we end.
exec 9<.
if command -v flock >/dev/null; then
  flock -n 9 || { echo "pitchline: waiting for another build" >&2 && flock 9; }
else
  perl -e 'flock(STDIN, 2) or die "cannot lock the checkout: $!\n"' <&9
fi
