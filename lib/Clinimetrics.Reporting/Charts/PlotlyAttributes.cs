using System.Reflection;

namespace Clinimetrics.Reporting;

/// <summary>
/// In a public class, this extension would make every F# cell that opens the namespace need a reference to DynamicObj.
/// </summary>
internal static class PlotlyAttributes
{
    /// <summary>
    /// Sets an attribute for each member of an anonymous object that is not null, under plotly.js's own names.
    /// </summary>
    public static T With<T>(this T target, object attributes)
        where T : DynamicObj.DynamicObj
    {
        foreach (PropertyInfo attribute in attributes.GetType().GetProperties())
        {
            if (attribute.GetValue(attributes) is { } value)
            {
                target.SetProperty(attribute.Name, value);
            }
        }

        return target;
    }
}
