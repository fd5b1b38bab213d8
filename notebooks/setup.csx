// Every notebook imports this first. If a file below is not found, run `liaison start` once (see the README): it puts them there.
#r "../.liaison/lib/Liaison.dll"
#r "../.liaison/lib/Liaison.Figures.dll"
#r "../.liaison/lib/Liaison.Notebooks.dll"

using Liaison;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Exercises;
using Liaison.Figures;
using Liaison.Gears;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;
using static Liaison.Notebooks.Notebook;

Setup();
