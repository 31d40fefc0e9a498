namespace Clinimetrics.Reporting;

internal sealed class SubjectsPerItemLayout : Layout<SubjectsPerItemPlan>
{
    public static Phrase Complete => Tr("Patients with complete answers");

    public static Phrase Recruit(double attrition) => Tr($"To recruit, with {100 * attrition:0.#}% attrition");

    protected override Presentation Of(SubjectsPerItemPlan plan)
    {
        Table table = Table
            .OfValues(Tr("Sample size"), (Complete, plan.Complete), (Recruit(plan.Attrition), plan.Recruit))
            .WithNote(
                Tr(
                    "The complete answers are divided by the share that stays. Adding the attrition as a "
                        + "percentage would recruit too few."
                )
            );
        return new(Tr("Sample size by subjects per item"), [table])
        {
            Basis = Tr($"{plan.Items} items × {plan.PerItem} subjects: a rule of thumb."),
            Plots = [Recruitment(plan)],
        };
    }

    private static Plot Recruitment(SubjectsPerItemPlan plan)
    {
        double[] losses = [.. Enumerable.Range(0, 11).Select(step => step * 0.05).Append(plan.Attrition).Order()];
        double Needed(double loss) => SampleSize.PerItem(plan.Items, plan.PerItem, loss).Recruit;
        Line needed = Line.Through(losses, loss => 100 * loss, Needed) with { Markers = true };
        return new(Tr("Recruitment by attrition"), Tr("Attrition (%)"), Tr("Patients to recruit"), [needed])
        {
            Guides = [new(100 * plan.Attrition, Tr("Planned"), Vertical: true)],
        };
    }
}

internal sealed class IccPlanLayout : Layout<IccPlan>
{
    protected override Presentation Of(IccPlan plan)
    {
        IccDesign design = plan.Design;
        Phrase sides = design.TwoSided ? Tr("two-sided") : Tr("one-sided");
        Table table = Table.OfValues(
            Tr("Sample size"),
            (SubjectsPerItemLayout.Complete, plan.Complete),
            (SubjectsPerItemLayout.Recruit(design.Attrition), plan.Recruit),
            (Tr("Power reached"), Cell.Number(plan.Power, 3)),
            (Tr("Expected ICC (95% CI)"), Cell.Interval(plan.ExpectedInterval)),
            (Tr("Patients by Walter's approximation"), plan.Approximation)
        );
        return new(Tr("Sample size for an ICC"), [table])
        {
            Basis = Tr(
                $"Exact F test of an ICC of {design.Expected} against {design.Minimum}; {design.Measurements} "
                    + $"measurements; {sides} α = {design.Alpha}; power {design.Power}."
            ),
            Plots = [Power(plan)],
        };
    }

    private static Plot Power(IccPlan plan) =>
        new(
            Tr("Power by sample size"),
            SubjectsPerItemLayout.Complete,
            new Axis(Tr("Power")) { Range = new(0, 1) },
            [Line.Through(plan.Curve, point => point.N, point => point.Power)]
        )
        {
            Guides = [new(plan.Design.Power), new(plan.Complete, Phrase.Of($"n = {plan.Complete}"), Vertical: true)],
        };
}
