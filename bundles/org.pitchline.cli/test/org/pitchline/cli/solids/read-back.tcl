# Reads STEP files with Open CASCADE's Draw, and reports on them in lines of tab-separated fields.
pload MODELING DATAEXCHANGE OCAF XDE
set report [open report.txt w]
fconfigure $report -encoding utf-8

proc say {args} { puts $::report [join $args "\t"] }

proc volume {name} {
  lindex [uplevel 1 [list vprops $name -full]] 2
}

# Every product once, with the validity, the volume and the worst tolerance of each part.
proc products {file} {
  ReadStep ::document $file
  foreach line [split [Xdump ::document] "\n"] {
    if {[regexp {^(ASSEMBLY|PART) \w+ (\S+) "} $line -> kind label]} {
      set name [GetName ::document $label]
      if {$kind eq "ASSEMBLY"} {
        say group $name [llength [Children ::document $label]]
      } else {
        XGetShape part ::document $label
        regexp {MAX=(\S+)} [tolerance part] -> worst
        set valid [string match "*seems to be valid*" [checkshape part]]
        say part $name $valid [volume part] $worst
      }
    }
  }
}

# Every solid where it is placed, with its cylinders, and with points along its edges.
proc solids {} {
  XGetOneShape ::all ::document
  set ::solids [explode ::all So]
  foreach solid $::solids {
    vprops $solid x y z
    say solid [volume $solid] [dval x] [dval y] [dval z]
    foreach face [explode $solid F] {
      mksurface surface $face
      set text [string map {, " "} [dump surface]]
      if {[regexp {CylindricalSurface\s+Origin :(.*?)\n\s*Axis   :(.*?)\n.*Radius :(\S+)\s} $text -> origin axis radius]} {
        say cylinder {*}$origin {*}$axis $radius {*}[bounding $face]
      }
    }
    foreach edge [explode $solid E] {
      mkcurve curve $edge
      bounds curve from to
      foreach share {0.0 0.11 0.3 0.52 0.77 0.94} {
        cvalue curve [expr {[dval from] + $share * ([dval to] - [dval from])}] x y z
        say point [dval x] [dval y] [dval z]
      }
    }
  }
}

# The volume that any two solids share.
proc overlaps {} {
  set count [llength $::solids]
  for {set i 0} {$i < $count} {incr i} {
    for {set j [expr {$i + 1}]} {$j < $count} {incr j} {
      set a [lindex $::solids $i]
      set b [lindex $::solids $j]
      if {[string match "*are NOT*" [isbbinterf $a $b]]} continue
      bcommon shared $a $b
      say overlap [volume shared]
    }
  }
}

# The volume that the last solid shares with the others, once it is turned about its axis.
proc turned {x y degrees} {
  set pinion [lindex $::solids end]
  trotate $pinion $x $y 0 0 0 1 $degrees
  set sum 0
  foreach piece [lrange $::solids 0 end-1] {
    if {[string match "*are NOT*" [isbbinterf $piece $pinion]]} continue
    bcommon shared $piece $pinion
    set sum [expr {$sum + [volume shared]}]
  }
  say turned $sum
}
