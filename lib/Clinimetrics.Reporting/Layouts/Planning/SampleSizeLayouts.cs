namespace Clinimetrics.Reporting;

internal sealed class SubjectsPerItemLayout : Layout<SubjectsPerItemPlan>
{
    public static Phrase Complete => T("Patients with complete answers", "Pacientes con respuestas completas");

    public static Phrase Recruit(double attrition) =>
        Phrase.Of($"To recruit, with {100 * attrition:0.#}% attrition", $"A reclutar, con un {100 * attrition:0.#} % de pérdidas");

    protected override Presentation Of(SubjectsPerItemPlan plan)
    {
        double[] losses = [.. Enumerable.Range(0, 11).Select(step => step * 0.05).Append(plan.Attrition).Order()];
        Table table = Table.OfValues(T("Sample size", "Tamaño muestral"), (Complete, plan.Complete), (Recruit(plan.Attrition), plan.Recruit)).WithNote(T(
            "The complete answers are divided by the share that stays. Adding the attrition as a percentage would recruit too few.",
            "Las respuestas completas se dividen por la proporción que permanece. Sumar el porcentaje de pérdidas daría un número insuficiente."));
        return new(T("Sample size by subjects per item", "Tamaño muestral por sujetos por ítem"), [table])
        {
            Basis = Phrase.Of($"{plan.Items} items × {plan.PerItem} subjects: a rule of thumb.", $"{plan.Items} ítems × {plan.PerItem} sujetos: una regla práctica."),
            Plots =
            [
                new(T("Recruitment by attrition", "Reclutamiento según las pérdidas"), T("Attrition (%)", "Pérdidas (%)"),
                    T("Patients to recruit", "Pacientes a reclutar"),
                    [new Line([.. losses.Select(loss => 100 * loss)],
                        [.. losses.Select(loss => (double)SampleSize.PerItem(plan.Items, plan.PerItem, loss).Recruit)]) { Markers = true }])
                { Guides = [new(100 * plan.Attrition, T("Planned", "Previsto"), Vertical: true)] },
            ],
        };
    }
}

internal sealed class IccPlanLayout : Layout<IccPlan>
{
    protected override Presentation Of(IccPlan plan)
    {
        IccDesign design = plan.Design;
        Phrase sides = design.TwoSided ? T("two-sided", "bilateral") : T("one-sided", "unilateral");
        Table table = Table.OfValues(
            T("Sample size", "Tamaño muestral"),
            (SubjectsPerItemLayout.Complete, plan.Complete),
            (SubjectsPerItemLayout.Recruit(design.Attrition), plan.Recruit),
            (T("Power reached", "Potencia alcanzada"), Cell.Number(plan.Power, 3)),
            (T("Expected ICC (95% CI)", "CCI esperado (IC 95 %)"), Cell.Interval(plan.ExpectedInterval)),
            (T("Patients by Walter's approximation", "Pacientes según la aproximación de Walter"), plan.Approximation));
        return new(T("Sample size for an ICC", "Tamaño muestral para un CCI"), [table])
        {
            Basis = Phrase.Of(
                $"Exact F test of an ICC of {design.Expected} against {design.Minimum}; {design.Measurements} measurements; {sides} α = {design.Alpha}; power {design.Power}.",
                $"Prueba F exacta de un CCI de {design.Expected} frente a {design.Minimum}; {design.Measurements} mediciones; α {sides} = {design.Alpha}; potencia {design.Power}."),
            Plots =
            [
                new(T("Power by sample size", "Potencia según el tamaño muestral"), SubjectsPerItemLayout.Complete,
                    new Axis(T("Power", "Potencia")) { Range = new(0, 1) },
                    [new Line([.. plan.Curve.Select(point => (double)point.N)], [.. plan.Curve.Select(point => point.Power)])])
                { Guides = [new(design.Power), new(plan.Complete, Phrase.Of($"n = {plan.Complete}"), Vertical: true)] },
            ],
        };
    }
}
