[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Clinimetrics.Notebooks")]
