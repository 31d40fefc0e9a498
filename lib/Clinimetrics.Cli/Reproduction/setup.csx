// What a notebook's set-up cell loads. 'clinimetrics setup' writes this file again.
#r "Clinimetrics.dll"
#r "Clinimetrics.Data.dll"
#r "Clinimetrics.Reporting.dll"
#r "Clinimetrics.Notebooks.dll"

Clinimetrics.Notebooks.Notebook.SetUp();

// The using lines of a loaded file end with it, so the kernel is asked to run them before the next cell.
Microsoft.DotNet.Interactive.KernelInvocationContext.Current.HandlingKernel.DeferCommand(
    new Microsoft.DotNet.Interactive.Commands.SubmitCode(
        "using Clinimetrics; using Clinimetrics.Data; using Clinimetrics.Reporting; using Clinimetrics.Notebooks;",
        "csharp"
    )
);
